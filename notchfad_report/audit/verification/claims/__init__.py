"""What can be established about a record, one claim to a module. The pages have a package."""
