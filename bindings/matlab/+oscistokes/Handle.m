classdef Handle < handle
    % An object of the library, freed with its last reference or by delete.

    properties (Transient, Hidden, SetAccess = protected)
        id = uint64(0);
    end

    methods
        function delete(self)
            oscistokes_mex('destroy', self.id);
        end

        function text = describe(self)
            % What the object holds, for a person to read. A fitted analysis gives its verdict and its findings.
            text = oscistokes_mex('describe', self.id);
        end

        function disp(self)
            for i = 1:numel(self)
                fprintf('  %s: %s\n', class(self), self(i).describe());
            end
        end
    end

    methods (Static, Hidden)
        function id = of(object)
            % What the gateway knows an object by. Anything else is left for it to refuse.
            id = object;
            if isa(object, 'oscistokes.Handle')
                id = object.id;
            end
        end

        function indices = selected(name, mask, count)
            % The indices at which a mask over `count` things is true.
            if numel(mask) ~= count || ~(isvector(mask) || isempty(mask))
                error('oscistokes:argument', 'the mask %s must be a vector of length %d', name, count);
            end
            indices = find(mask);
        end

        function [is_single, varargout] = unwrapped(widths, varargin)
            % The inputs without any braces, and whether each that was given is one bare item of its width.
            varargout = varargin;
            given = ~cellfun(@isempty, varargin);
            in_braces = cellfun(@(input) iscell(input) && isscalar(input), varargin);
            varargout(in_braces) = cellfun(@(input) input{1}, varargin(in_braces), 'UniformOutput', false);
            is_item = cellfun(@isnumeric, varargin) & cellfun(@numel, varargin) <= widths;
            is_single = any(given) && all(is_item(given));
        end

        function issue_warnings()
            % Issues one warning for each flag of the call just made.
            flags = oscistokes_mex('last_warning_flags');
            if flags == 0
                return
            end
            lines = strsplit(oscistokes_mex('last_warnings'), char(10));
            kinds = 2 .^ (find(bitget(flags, 1:31)) - 1);
            for i = 1:numel(kinds)
                note = '';
                if any(isstrprop(lines{i}, 'digit'))
                    note = ' (indices in messages start at 0)';
                end
                warning(oscistokes.warning_id(kinds(i)), '%s%s', lines{i}, note);
            end
        end

        function varargout = options(given, varargin)
            % The values of the name-value pairs given, or else the defaults that follow.
            names = varargin(1:2:end);
            varargout = varargin(2:2:end);
            for i = 1:2:numel(given)
                place = find(strcmp(given{i}, names));
                if isempty(place) || i == numel(given)
                    error('oscistokes:argument', 'expected pairs of a value and one of: %s', strjoin(names, ', '));
                end
                varargout{place} = given{i + 1};
            end
        end
    end
end
