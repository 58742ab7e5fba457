"""Tables of numbers, from files as laboratories save them or typed in the case."""
