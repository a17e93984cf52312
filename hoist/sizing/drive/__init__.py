"""The second step: motor and brake torque, and the loads that they put on everything between."""
