"""Every small method: the skeletons of up to N constructs, each with every placement of its accesses."""
