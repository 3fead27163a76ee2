"""The compiled evaluator: repair, cost, budget, best so far, history, random numbers."""
