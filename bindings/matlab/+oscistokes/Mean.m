classdef Mean < oscistokes.Handle
    % The running mean of the shifts over a simulation's frames, whose standard errors allow for their
    % correlation.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Mean(f0, overtones, varargin)
            % Creates a running mean with no frames. Add them in their order, at even intervals of the
            % simulation's time.
            %
            % Inputs:
            %   f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
            %   overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
            %   z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is
            %     Constants.QUARTZ_IMPEDANCE. The default is Constants.QUARTZ_IMPEDANCE. [real; mass/(length^2
            %     time)]
            %
            % These inputs are optional, and given by name: z_q.
            if nargin == 1 && isa(f0, 'uint64')
                self.id = f0;
                return
            end
            [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
            [out_] = oscistokes_mex('mean_create', f0, z_q, overtones);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of a running mean.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('mean_copy', oscistokes.Handle.of(self));
            result = oscistokes.Mean(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function add_frame(self, domain)
            % Solves a domain as it stands, as qcm_sweep does, and adds its shifts. A frame that fails is not
            % counted.
            %
            % Inputs:
            %   domain: The domain, with its beads at this frame's positions.
            oscistokes_mex('mean_add_frame', oscistokes.Handle.of(self), oscistokes.Handle.of(domain));
            oscistokes.Handle.issue_warnings();
        end

        function add_shifts(self, df_per_n, dd)
            % Adds a frame that was solved elsewhere, such as in another process.
            %
            % Inputs:
            %   df_per_n: The frame's Delta f/n at each overtone. [real, n; 1/time]
            %   dd: Its Delta D at each overtone. [real, n; dimensionless]
            oscistokes_mex('mean_add_shifts', oscistokes.Handle.of(self), df_per_n, dd);
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts a running mean's frames and overtones.
            %
            % Results:
            %   n_frames: The frames added so far. [integer]
            %   n_overtones: The number of overtones. [integer]
            [n_frames_, n_overtones_] = oscistokes_mex('mean_counts', oscistokes.Handle.of(self));
            result.n_frames = n_frames_;
            result.n_overtones = n_overtones_;
            oscistokes.Handle.issue_warnings();
        end

        function result = shifts(self)
            % Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run
            % is too short for those to be trusted.
            %
            % Results:
            %   df_per_n: The means of Delta f/n. [real, n; 1/time]
            %   dd: The means of Delta D. [real, n; dimensionless]
            %   df_per_n_error: The standard errors of Delta f/n, which are infinite for one frame. [real, n;
            %     1/time]
            %   dd_error: The standard errors of Delta D. [real, n; dimensionless]
            %   independent_frames: How many independent frames the run is worth at each overtone. [real, n;
            %     dimensionless]
            n = self.counts();
            n = n.n_overtones;
            [df_per_n_, dd_, df_per_n_error_, dd_error_, ...
                independent_frames_] = oscistokes_mex('mean_shifts', oscistokes.Handle.of(self), n);
            result.df_per_n = df_per_n_;
            result.dd = dd_;
            result.df_per_n_error = df_per_n_error_;
            result.dd_error = dd_error_;
            result.independent_frames = independent_frames_;
            oscistokes.Handle.issue_warnings();
        end

        function result = byte_count(self)
            % Counts the bytes that to_bytes writes.
            %
            % Results:
            %   byte_count: The number of bytes. [integer]
            [byte_count_] = oscistokes_mex('mean_byte_count', oscistokes.Handle.of(self));
            result = byte_count_;
            oscistokes.Handle.issue_warnings();
        end

        function result = to_bytes(self)
            % Saves a running mean, so that a restarted simulation can go on adding to it.
            %
            % Results:
            %   saved: The bytes, which any machine and every later release can read. [byte, n]
            n = self.byte_count();
            [saved_] = oscistokes_mex('mean_to_bytes', oscistokes.Handle.of(self), n);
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
            self = oscistokes.mean_from_bytes(saved.bytes);
        end
    end
end
