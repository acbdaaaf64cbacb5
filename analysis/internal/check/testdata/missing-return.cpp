int sign(int x) {
    if (x < 0) return -1; // want
    else if (x > 0) return 1;
}

int first(int x) {
    while (true) if (++x % 7 == 0) return x; // ok
}
