"""Finds inputs with which a run has a fault. They are made only by code that a user could write.

if (order.Kind == Kind.Letter) cost = 1; Use(cost);      order = new Order { Kind = Kind.Parcel }
"""
