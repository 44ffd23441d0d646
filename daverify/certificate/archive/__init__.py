"""A research artifact: one ZIP file that can be read and checked where daverify is absent.

sources, certificates      with a checker, a README, pages to read, a citation and a manifest of hashes
"""
