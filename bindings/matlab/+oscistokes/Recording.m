classdef Recording < oscistokes.Handle
    % One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Recording(f0, time, overtones, df_per_n, dd)
            % Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing
            % value. The baseline is the first long flat stretch in water.
            %
            % Inputs:
            %   f0: The fundamental frequency, in hertz. [real; 1/time]
            %   time: The times in seconds, which must not go back. [real, n_times; time]
            %   overtones: The overtone numbers, in ascending order. [integer, n_overtones]
            %   df_per_n: The frequencies over the overtone number, in hertz. [real, n_times x n_overtones;
            %     1/time]
            %   dd: The dissipations, as pure numbers. [real, n_times x n_overtones; dimensionless]
            if nargin == 1 && isa(f0, 'uint64')
                self.id = f0;
                return
            end
            [out_] = oscistokes_mex('recording_create', f0, time, overtones, df_per_n, dd);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of a recording.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('recording_copy', oscistokes.Handle.of(self));
            result = oscistokes.Recording(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts what a recording holds.
            %
            % Results:
            %   n_times: The number of times. [integer]
            %   n_overtones: The number of overtones. [integer]
            %   n_sensors: The number of sensors in its file. [integer]
            %   notes_size: The length of its notes in bytes, with the final zero. [integer]
            [n_times_, n_overtones_, n_sensors_, notes_size_] = oscistokes_mex('recording_counts', ...
                oscistokes.Handle.of(self));
            result.n_times = n_times_;
            result.n_overtones = n_overtones_;
            result.n_sensors = n_sensors_;
            result.notes_size = notes_size_;
            oscistokes.Handle.issue_warnings();
        end

        function result = notes(self)
            % Tells what was decided in reading a recording's file and in choosing its baseline, one sentence
            % to a line.
            %
            % Results:
            %   sentences: The sentences, cut short if they do not fit. [text]
            notes_size = self.counts();
            notes_size = notes_size.notes_size;
            [sentences_] = oscistokes_mex('recording_notes', oscistokes.Handle.of(self), notes_size);
            result = sentences_;
            oscistokes.Handle.issue_warnings();
        end

        function result = overview(self)
            % Describes a recording's crystal, baseline and overtones.
            %
            % Results:
            %   f0: The fundamental frequency, in hertz. [real; 1/time]
            %   baseline: The times of the baseline's first and last readings. [real, 2; time]
            %   overtones: The overtone numbers. [integer, n_overtones]
            %   fitted: Whether fits use each overtone. [boolean, n_overtones]
            %   df_sigma: The noise of one reading of Delta f/n. [real, n_overtones; 1/time]
            %   dd_sigma: The noise of one reading of Delta D. [real, n_overtones; dimensionless]
            n_overtones = self.counts();
            n_overtones = n_overtones.n_overtones;
            [f0_, baseline_, overtones_, fitted_, df_sigma_, ...
                dd_sigma_] = oscistokes_mex('recording_overview', oscistokes.Handle.of(self), ...
                n_overtones);
            result.f0 = f0_;
            result.baseline = baseline_;
            result.overtones = overtones_;
            result.fitted = fitted_;
            result.df_sigma = df_sigma_;
            result.dd_sigma = dd_sigma_;
            oscistokes.Handle.issue_warnings();
        end

        function set_baseline(self, start, finish, varargin)
            % Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.
            %
            % Inputs:
            %   start: The baseline's start, in seconds. Both ends are included. [real; time]
            %   finish: The baseline's end. [real; time]
            %   remove_drift: Whether to measure from the straight line through the baseline instead. The
            %     default is false. [boolean]
            %
            % These inputs are optional, and given by name: remove_drift.
            [remove_drift] = oscistokes.Handle.options(varargin, 'remove_drift', false);
            oscistokes_mex('recording_set_baseline', oscistokes.Handle.of(self), start, finish, ...
                remove_drift);
            oscistokes.Handle.issue_warnings();
        end

        function find_baseline(self, viscosity, density)
            % Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or
            % gas. A new recording has done so for water, and a fit does so for its own liquid unless a
            % baseline or a reference was set. notes tells what was chosen, and why. A recording that has a
            % reference is left as it is.
            %
            % Inputs:
            %   viscosity: The liquid's viscosity, in Pa s. [real; mass/(length time)]
            %   density: The liquid's density, in kg/m^3. [real; mass/length^3]
            oscistokes_mex('recording_find_baseline', oscistokes.Handle.of(self), viscosity, density);
            oscistokes.Handle.issue_warnings();
        end

        function set_reference(self, varargin)
            % Measures the shifts from another run of the same crystal, or from the file's own zero, as a film
            % that was made elsewhere needs. The recording's own baseline then gives only the noise.
            %
            % Inputs:
            %   reference: A run of the bare crystal, whose baseline's mean becomes the zero. If left out, the
            %     recording must hold shifts, and they are kept as they are.
            %
            % These inputs are optional, and given by name: reference.
            [reference] = oscistokes.Handle.options(varargin, 'reference', []);
            oscistokes_mex('recording_set_reference', oscistokes.Handle.of(self), ...
                oscistokes.Handle.of(reference));
            oscistokes.Handle.issue_warnings();
        end

        function set_window(self, start, finish, varargin)
            % Sets the stretch that fits use. At first, that is everything from the baseline's start on, or
            % the whole run if it has a reference.
            %
            % Inputs:
            %   start: The window's start, in seconds. Both ends are included. [real; time]
            %   finish: The window's end. [real; time]
            %   average: Whether to fit the window's mean, in place of each time in it. The default is false.
            %     [boolean]
            %
            % These inputs are optional, and given by name: average.
            [average] = oscistokes.Handle.options(varargin, 'average', false);
            oscistokes_mex('recording_set_window', oscistokes.Handle.of(self), start, finish, average);
            oscistokes.Handle.issue_warnings();
        end

        function result = sensors(self)
            % Tells which sensors a recording's file holds, and which of them it is.
            %
            % Results:
            %   numbers: Their numbers, as on the instrument. [integer, n_sensors]
            %   own: The number of the one that was read. [integer]
            n_sensors = self.counts();
            n_sensors = n_sensors.n_sensors;
            [numbers_, own_] = oscistokes_mex('recording_sensors', oscistokes.Handle.of(self), n_sensors);
            result.numbers = numbers_;
            result.own = own_;
            oscistokes.Handle.issue_warnings();
        end

        function result = get_window(self)
            % Reads back the choice of times, and tells where the zero came from.
            %
            % Results:
            %   window: The times of the first and the last reading that fits use. [real, 2; time]
            %   average: Whether they use the mean of those readings. [boolean]
            %   zero: What the shifts count from, as one of the Constants.ZERO_ constants. [integer]
            [window_, average_, zero_] = oscistokes_mex('recording_get_window', ...
                oscistokes.Handle.of(self));
            result.window = window_;
            result.average = average_;
            result.zero = zero_;
            oscistokes.Handle.issue_warnings();
        end

        function set_overtones(self, overtones)
            % Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the
            % fundamental, which is used only if there are under two others.
            %
            % Inputs:
            %   overtones: The overtone numbers. [integer, n]
            oscistokes_mex('recording_set_overtones', oscistokes.Handle.of(self), overtones);
            oscistokes.Handle.issue_warnings();
        end

        function set_noise(self, df_sigma, dd_sigma)
            % Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate
            % stays.
            %
            % Inputs:
            %   df_sigma: The standard deviation of one reading of Delta f/n, in hertz. [real, n; 1/time]
            %   dd_sigma: The standard deviation of one reading of Delta D. [real, n; dimensionless]
            oscistokes_mex('recording_set_noise', oscistokes.Handle.of(self), df_sigma, dd_sigma);
            oscistokes.Handle.issue_warnings();
        end

        function set_instrument_errors(self, df_floor, df_share, dd_floor, dd_share)
            % Replaces the errors that fits allow each overtone, which do not average down along time. Each is
            % a floor and a share of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and
            % 0.05e-6 with 0.02. If all are 0, a fit is judged by the noise alone.
            %
            % Inputs:
            %   df_floor: The floor for Delta f/n, in hertz. [real, n; 1/time]
            %   df_share: The share of Delta f/n. [real, n; dimensionless]
            %   dd_floor: The floor for Delta D, as a pure number. [real, n; dimensionless]
            %   dd_share: The share of Delta D. [real, n; dimensionless]
            oscistokes_mex('recording_set_instrument_errors', oscistokes.Handle.of(self), df_floor, ...
                df_share, dd_floor, dd_share);
            oscistokes.Handle.issue_warnings();
        end

        function result = shifts(self)
            % Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.
            %
            % Results:
            %   time: The times, in seconds. [real, n_times; time]
            %   df_per_n: Delta f/n, in hertz. [real, n_times x n_overtones; 1/time]
            %   dd: Delta D, as a pure number. [real, n_times x n_overtones; dimensionless]
            %   spikes: Whether each reading is a spike, which means and fits leave out. [boolean, n_times x
            %     n_overtones]
            n_times = self.counts();
            n_times = n_times.n_times;
            n_overtones = self.counts();
            n_overtones = n_overtones.n_overtones;
            [time_, df_per_n_, dd_, spikes_] = oscistokes_mex('recording_shifts', ...
                oscistokes.Handle.of(self), n_times, n_overtones);
            result.time = time_;
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.spikes = spikes_;
            oscistokes.Handle.issue_warnings();
        end

        function result = window_mean(self, start, finish)
            % Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.
            %
            % Inputs:
            %   start: The stretch's start, in seconds. Both ends are included. [real; time]
            %   finish: The stretch's end. [real; time]
            %
            % Results:
            %   df_per_n: The mean Delta f/n, in hertz. [real, n_overtones; 1/time]
            %   dd: The mean Delta D. [real, n_overtones; dimensionless]
            %   df_per_n_error: The standard error of the mean Delta f/n. [real, n_overtones; 1/time]
            %   dd_error: The standard error of the mean Delta D. [real, n_overtones; dimensionless]
            n_overtones = self.counts();
            n_overtones = n_overtones.n_overtones;
            [df_per_n_, dd_, df_per_n_error_, dd_error_] = oscistokes_mex('recording_window_mean', ...
                oscistokes.Handle.of(self), start, finish, n_overtones);
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.df_per_n_error = df_per_n_error_;
            result.dd_error = dd_error_;
            oscistokes.Handle.issue_warnings();
        end

        function result = sauerbrey_mass(self)
            % Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n
            % of the chosen overtones.
            %
            % Results:
            %   mass: The mass per area at each time, in kg/m^2. [real, n_times; mass/length^2]
            n_times = self.counts();
            n_times = n_times.n_times;
            [mass_] = oscistokes_mex('recording_sauerbrey_mass', oscistokes.Handle.of(self), n_times);
            result = mass_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
