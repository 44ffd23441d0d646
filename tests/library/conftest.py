import subprocess

import pytest

SHOP = """
package shop;
import java.util.*;
public class Shop<T extends Comparable<T> & Cloneable> extends ArrayList<T> implements Runnable {
    public static final String MARK = "\\0\\u00e9\\ud83d\\ude00";
    public static final float HALF = 0.1f;
    public static final long LEAST = Long.MIN_VALUE;
    public final boolean open = true;
    static int changing = 1;
    private int hidden;
    public void run() { Runnable lambda = () -> new Object() {}; }
    protected static <U> Map.Entry<? super U, int[]> find(List<?> in, String... names) { return null; }
    private void secret() {}
    public class Shelf<U> { public Shelf(int size) {} public Shop<T>.Shelf<String> next; }
    public enum Size { SMALL { }, LARGE }
    public record Item(int count, String name) {}
    public @interface Tag {}
}
"""


@pytest.fixture(scope="session")
def compile_java(javac, tmp_path_factory):
    def run(sources, *options):
        folder = tmp_path_factory.mktemp("java")
        for name, text in sources.items():
            (folder / name).write_text(text)
        subprocess.run([javac, *options, "-d", "classes", *sources], cwd=folder, check=True)
        return folder / "classes"

    return run


@pytest.fixture(scope="session")
def shop_classes(compile_java):
    module = "module shop.all { requires transitive java.sql; requires java.xml; exports shop; }"
    return compile_java({"Shop.java": SHOP, "module-info.java": module})
