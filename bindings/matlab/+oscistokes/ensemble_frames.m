function result = ensemble_frames(xyz, relax)
    % Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the
    % centres of all exact spheres may follow those of the beads, and then count among them.
    %
    % Inputs:
    %   xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
    %   relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
    %     lengths. [boolean]
    %
    % Results:
    %   ensemble: The new ensemble.
    [ensemble_] = oscistokes_mex('ensemble_frames', xyz, relax);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
