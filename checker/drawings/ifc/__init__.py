"""IFC, through ifcopenshell, which is the extra `ifc`."""
