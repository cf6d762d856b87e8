"""The convex problem: which unbalance each plane should carry."""
