"""Proving one method: equations and graph meet here."""
