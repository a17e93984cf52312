"""Pictures of a machine, drawn without a screen or a graphics card."""
