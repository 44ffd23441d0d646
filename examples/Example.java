class Example {
    static int sign(int number) {
        final int sign;
        if (number < 0) sign = -1;
        else if (number > 0) sign = 1;
        else sign = 0;
        return sign;
    }

    static int parse(String text) {
        final int value;
        try {
            value = Integer.parseInt(text);
        } catch (NumberFormatException malformed) {
            value = 0;
        }
        return value;
    }
}
