int score(char c) {
    int points = 0;
    switch (c) {
    case 'a': // ok
    case 'b': // want
        points = 1;
    case 'c': // ok
        points += 2;
        // falls through
    case 'd': // ok
        points += 3;
        break;
    default:
        points = 4;
    }
    return points;
}
