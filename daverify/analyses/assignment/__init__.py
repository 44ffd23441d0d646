"""The proof of one method. It takes a `Method`, and gives a verdict, errors and a certificate.

prove_method(method, heading, seconds).result.verdict      "proved", "rejected" or "unknown"
"""
