//! A dense primal-dual interior-point solver for semidefinite programs.
