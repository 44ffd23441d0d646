"""What an audit leaves for its reader: a folder per finding, a summary, and the text on the terminal."""
