classdef Watched < oscistokes.Handle
    % A domain's callbacks. An error in one is shown as a warning, and cancels the call.

    methods
        function set_progress(self, callback)
            % Sets go_on = callback(stage, done, total, residual), which hears of progress. [] removes it.
            if ~isempty(callback)
                callback = @(varargin) isequal(oscistokes.Watched.attempt(callback, varargin), true);
            end
            oscistokes_mex('set_progress', self.id, callback);
        end

        function set_block_callback(self, callback)
            % Sets blocks = callback(omega, blocks), which changes the n x 3 x 3 blocks. [] removes it.
            if ~isempty(callback)
                callback = @(varargin) oscistokes.Watched.attempt(callback, varargin);
            end
            oscistokes_mex('set_block_callback', self.id, callback);
        end
    end

    methods (Static, Hidden)
        function result = attempt(callback, inputs)
            try
                result = callback(inputs{:});
            catch failure
                warning('oscistokes:callback', 'a callback failed: %s', failure.message);
                result = [];
            end
        end
    end
end
