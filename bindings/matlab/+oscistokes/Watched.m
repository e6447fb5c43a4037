classdef Watched < oscistokes.Handle
    % A domain's callbacks. An error in one is shown as a warning, and cancels the call.

    methods
        function set_progress(self, callback)
            % Sets go_on = callback(stage, done, total, residual), which hears of progress. [] removes it.
            % The call goes on if the callback returns true or nothing.
            if ~isempty(callback)
                callback = @(varargin) oscistokes.Watched.hear(callback, varargin);
            end
            oscistokes_mex('set_progress', self.id, callback);
        end

        function set_block_callback(self, callback)
            % Sets blocks = callback(omega, blocks), which changes the n x 3 x 3 blocks. [] removes it.
            if ~isempty(callback)
                callback = @(omega, blocks) oscistokes.Watched.shape(callback, omega, blocks);
            end
            oscistokes_mex('set_block_callback', self.id, callback);
        end
    end

    methods (Static, Hidden)
        function go_on = hear(callback, inputs)
            try
                outputs = oscistokes.Watched.outputs_of(callback, inputs);
                go_on = isempty(outputs) || isequal(outputs{1}, true);
            catch failure
                warning('oscistokes:callback', 'a callback failed: %s', failure.message);
                go_on = false;
            end
        end

        function result = shape(callback, omega, blocks)
            % The new blocks as doubles, or [] to cancel.
            try
                outputs = oscistokes.Watched.outputs_of(callback, {omega, blocks});
                if isempty(outputs) || ~isnumeric(outputs{1}) || ~isequal(size(outputs{1}), size(blocks))
                    error('oscistokes:callback', 'it must return the %d x 3 x 3 blocks', size(blocks, 1));
                end
                result = double(outputs{1});
            catch failure
                warning('oscistokes:callback', 'a callback failed: %s', failure.message);
                result = [];
            end
        end

        function outputs = outputs_of(callback, inputs)
            % A cell with the callback's result, or an empty one. Asking for a result that it lacks would fail.
            feval(callback, inputs{:});
            outputs = {};
            if exist('ans', 'var')
                outputs = {ans};
            end
        end
    end
end
