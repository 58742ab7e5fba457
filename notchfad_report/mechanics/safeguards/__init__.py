"""The project's own cautious values and screens, which stand round the papers' equations."""
