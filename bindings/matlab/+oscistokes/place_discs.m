function result = place_discs(lx, ly, radius, n, seed)
    % Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
    % area.
    %
    % Inputs:
    %   lx: The side of the box along x. [real; length]
    %   ly: The side of the box along y. [real; length]
    %   radius: The radius of every disc. [real; length]
    %   n: The number of discs. [integer]
    %   seed: The seed of the random numbers. One seed always gives the same centres. [integer]
    %
    % Results:
    %   xy: The discs' centres. [real, n x 2; length]
    [xy_] = oscistokes_mex('place_discs', lx, ly, radius, n, seed);
    result = xy_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
