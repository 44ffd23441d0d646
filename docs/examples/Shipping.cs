public enum Kind { Letter, Parcel, Pallet }

public class Order
{
    public Kind Kind { get; set; }
}

public static class Shipping
{
    public static int Cost(Order order)
    {
        int cost;
        if (order.Kind == Kind.Letter) cost = 1;
        else if (order.Kind == Kind.Parcel) cost = 5;
        return cost;
    }
}
