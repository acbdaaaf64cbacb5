class Sample {
    String join(String[] words) {
        String text = "";
        for (String word : words) text += word; // want
        text += "."; // ok
        return text;
    }
}
