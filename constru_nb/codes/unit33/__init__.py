"""UNIT 33-91, Uruguay: loads for the design of buildings. It has no combinations, wind or earthquake."""
