"""Works with the CAD kernel: builds faces and solids, meshes and measures them."""
