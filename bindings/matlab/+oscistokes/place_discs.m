function result = place_discs(lx, ly, radius, n, seed)
    % Random centres xy[n][2] of discs that do not overlap in a periodic box, up to a coverage of 0.5. One
    % seed always gives the same centres.
    [xy_] = oscistokes_mex('place_discs', lx, ly, radius, n, seed);
    result = xy_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
