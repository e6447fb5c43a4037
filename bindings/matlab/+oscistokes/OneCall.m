classdef OneCall
    % What fit_spheres, fit_film and fit_spectrum share.

    methods (Static, Hidden)
        function [options, fixed] = parsed(given, options)
            % Name-value pairs as a struct of options, and one of the constants to hold.
            options.viscosity = oscistokes.Constants.WATER_VISCOSITY;
            options.density = oscistokes.Constants.WATER_DENSITY;
            options.fit = {};
            fixed = struct();
            if mod(numel(given), 2) ~= 0 || ~all(cellfun(@(name) ischar(name) || isa(name, 'string'), given(1:2:end)))
                error('oscistokes:argument', 'expected pairs of a name and a value after the data');
            end
            for i = 1:2:numel(given)
                name = char(given{i});
                if isfield(options, name)
                    options.(name) = given{i + 1};
                else
                    fixed.(name) = given{i + 1};
                end
            end
        end

        function ends = pair(name, value)
            if ~isnumeric(value) || numel(value) ~= 2
                error('oscistokes:argument', '%s must be two numbers', name);
            end
            ends = num2cell(value);
        end

        function [analysis, liquid] = set_up(sample, options, fixed)
            analysis = oscistokes.Analysis(sample);
            cellfun(@(name) analysis.fix(name, fixed.(name)), fieldnames(fixed));
            cellfun(@(name) analysis.share(name), cellstr(options.fit));
            liquid = oscistokes.Domain('wall', Inf, Inf, options.viscosity, options.density);
        end

        function analysis = fit_run(sample, data, given)
            usual = struct('baseline', [], 'window', [], 'average', false, 'overtones', [], 'follow', {{}});
            [options, fixed] = oscistokes.OneCall.parsed(given, usual);
            [analysis, liquid] = oscistokes.OneCall.set_up(sample, options, fixed);
            cellfun(@(name) analysis.follow(name), cellstr(options.follow));
            if isa(data, 'oscistokes.Recording')
                recording = data.copy();
            else
                recording = oscistokes.read_recording(data);
            end
            if ~isempty(options.overtones)
                recording.set_overtones(options.overtones);
            end
            if ~isempty(options.baseline)
                ends = oscistokes.OneCall.pair('baseline', options.baseline);
                recording.set_baseline(ends{:});
            end
            if ~isempty(options.window) || options.average
                ends = oscistokes.OneCall.pair('window', options.window);
                recording.set_window(ends{:}, 'average', options.average);
            end
            analysis.fit_recording(liquid, recording);
        end
    end
end
