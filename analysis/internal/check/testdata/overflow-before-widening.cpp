long long area(int width, int height) {
    long long wrong = width * height; // want
    long long right = (long long)width * height; // ok
    long long also = 1LL * width * height; // ok
    return wrong + right + also;
}
