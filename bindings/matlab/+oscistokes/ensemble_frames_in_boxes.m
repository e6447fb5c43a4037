function result = ensemble_frames_in_boxes(xyz, boxes, relax)
    % As ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in
    % boxes[n_frames][2]. Anchors stay where they are.
    [ensemble_] = oscistokes_mex('ensemble_frames_in_boxes', xyz, boxes, relax);
    result = oscistokes.Ensemble(ensemble_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
