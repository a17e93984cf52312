"""The multi-disc brake, part by part."""
