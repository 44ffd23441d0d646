// rule: The selector's type decides whether a switch over constants is exhaustive
// source: javac 25, Attr.handleSwitch (for JLS 14.11.2 and 16.2.9)
// equation: over an enum the selector also leads to the end of the switch; over its sealed interface it does not
// since: Java 21
import java.util.List;

class SelectorTypes {
    sealed interface Token { }
    enum Coin implements Token { HEAD, TAIL }
    static class Purse { Coin pick(int index) { return Coin.HEAD; } }
    static class Bag extends Purse { Token pick(Object key) { return Coin.TAIL; } }

    int inheritedOverload(Bag bag) {
        int v;
        switch (bag.pick(0)) { case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; }
        return v; // error: var.might.not.have.been.initialized v
    }

    int ownOverload(Bag bag) {
        int v;
        switch (bag.pick(0L)) { case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; }
        return v;
    }

    int inferred(Coin coin, Token token) {
        int v;
        switch (List.of(coin, token).get(0)) { case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; }
        return v;
    }

    void lambdaParameter(List<Coin> coins) {
        coins.forEach(coin -> {
            int v;
            switch (coin) { case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; }
            v++; // error: var.might.not.have.been.initialized v
        });
    }
}
