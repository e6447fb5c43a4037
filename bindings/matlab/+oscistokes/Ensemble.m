classdef Ensemble < oscistokes.Handle
    % Weighted configurations of one structure. It never changes, and many threads may use it at once.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Ensemble(id)
            self.id = id;
        end
    end
end
