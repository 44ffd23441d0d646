"""An interpreter of operations, with real objects. It does only what it is sure of, and else is stuck.

Ship(new Order { Kind = Kind.Pallet })      runs the constructor, the setter and `Ship`, up to the faulty read
"""
