function result = ensemble_frames_in_boxes(xyz, boxes, relax)
    % Creates an ensemble of equally weighted frames that each have their own box, as those of a run at
    % constant pressure do. Anchors stay where they are.
    %
    % Inputs:
    %   xyz: The centres of all beads in each frame. [real, n_frames x n_beads x 3; length]
    %   boxes: The sides of each frame's box along x and y. [real, n_frames x 2; length]
    %   relax: Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep their rest
    %     lengths. [boolean]
    %
    % Results:
    %   ensemble: The new ensemble.
    [ensemble_] = oscistokes_mex('ensemble_frames_in_boxes', xyz, boxes, relax);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
