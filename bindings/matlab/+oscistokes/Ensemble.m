classdef Ensemble < oscistokes.Handle
    % Weighted configurations of one structure. It never changes, and many threads may use it at once.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Ensemble(id)
            self.id = id;
        end

        function result = byte_count(self)
            % Counts the bytes that to_bytes writes.
            %
            % Results:
            %   byte_count: The number of bytes. [integer]
            [byte_count_] = oscistokes_mex('ensemble_byte_count', oscistokes.Handle.of(self));
            result = byte_count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = to_bytes(self)
            % Saves an ensemble whole and exactly.
            %
            % Results:
            %   saved: The bytes, which any machine and every later release can read. [byte, n]
            n = self.byte_count();
            [saved_] = oscistokes_mex('ensemble_to_bytes', oscistokes.Handle.of(self), n);
            result = saved_;
            oscistokes.Handle.issue_warnings();
        end
    end

    methods (Hidden)
        function saved = saveobj(self)
            saved = struct('bytes', self.to_bytes());
        end
    end

    methods (Static, Hidden)
        function self = loadobj(saved)
            self = oscistokes.ensemble_from_bytes(saved.bytes);
        end
    end
end
