"""Doubts about a case's values, and the second judgement with all of them at their cautious side.

A doubt that leaves the outcome as it was is a note, and one that does not is a reservation.
"""
