classdef Handle < handle
    % An object of the library, freed with its last reference or by delete.

    properties (Transient, Hidden, SetAccess = protected)
        id = uint64(0);
    end

    methods
        function delete(self)
            oscistokes_mex('destroy', self.id);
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
