function result = ensemble_frames(xyz, relax)
    % Equally weighted frames xyz[n_frames][n_beads][3]. Unless `relax` is 0, each is taken as an equilibrium
    % of the bonds; with 0, they keep their rest lengths.
    [ensemble_] = oscistokes_mex('ensemble_frames', xyz, relax);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
