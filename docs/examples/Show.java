import java.io.*;

class Show {
    static int first(String path) throws IOException {
        Reader source = null;
        try {
            source = new FileReader(path);
            return source.read();
        } finally {
            source.close();
        }
    }
}
