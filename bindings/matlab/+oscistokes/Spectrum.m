classdef Spectrum < oscistokes.Handle
    % A measured one-sided power spectrum per hertz, with the choice of what to fit.
    % Generated from include/oscistokes.h by `make bindings`.

    methods
        function self = Spectrum(frequency, psd, varargin)
            % Creates a spectrum from its points.
            %
            % Inputs:
            %   frequency: The frequencies in hertz, ascending from above 0. [real, n; 1/time]
            %   psd: The one-sided density per hertz. [real, n; the signal's unit^2 time]
            %   averages: How many periodogram values each point is the mean of. If left out, one number for
            %     all is estimated from the scatter. Either way, a fit allows for a window and for segments
            %     that overlap. [real, n; dimensionless]
            %
            % These inputs are optional, and given by name: averages.
            if nargin == 1 && isa(frequency, 'uint64')
                self.id = frequency;
                return
            end
            [averages] = oscistokes.Handle.options(varargin, 'averages', []);
            [out_] = oscistokes_mex('spectrum_create', frequency, psd, averages);
            self.id = out_;
            oscistokes.Handle.issue_warnings();
        end

        function result = copy(self)
            % Creates an independent copy of a spectrum.
            %
            % Results:
            %   duplicate: The copy.
            [duplicate_] = oscistokes_mex('spectrum_copy', oscistokes.Handle.of(self));
            result = oscistokes.Spectrum(duplicate_);
            oscistokes.Handle.issue_warnings();
        end

        function result = counts(self)
            % Counts what a spectrum holds.
            %
            % Results:
            %   n_points: The number of blocks that a fit sees. [integer]
            %   notes_size: The length of its notes in bytes, with the final zero. [integer]
            [n_points_, notes_size_] = oscistokes_mex('spectrum_counts', oscistokes.Handle.of(self));
            result.n_points = n_points_;
            result.notes_size = notes_size_;
            oscistokes.Handle.issue_warnings();
        end

        function result = notes(self)
            % Tells what was decided in making a spectrum, one sentence to a line.
            %
            % Results:
            %   sentences: The sentences, cut short if they do not fit. [text]
            notes_size = self.counts();
            notes_size = notes_size.notes_size;
            [sentences_] = oscistokes_mex('spectrum_notes', oscistokes.Handle.of(self), notes_size);
            result = sentences_;
            oscistokes.Handle.issue_warnings();
        end

        function set_band(self, low, high)
            % Limits fits to a band of frequencies.
            %
            % Inputs:
            %   low: The lowest frequency, in hertz. Both ends are included. [real; 1/time]
            %   high: The highest frequency. [real; 1/time]
            oscistokes_mex('spectrum_set_band', oscistokes.Handle.of(self), low, high);
            oscistokes.Handle.issue_warnings();
        end

        function add_exclusion(self, low, high)
            % Leaves one more band out of fits, such as a peak from the mains.
            %
            % Inputs:
            %   low: The band's lowest frequency, in hertz. Both ends are included. [real; 1/time]
            %   high: The band's highest frequency. [real; 1/time]
            oscistokes_mex('spectrum_add_exclusion', oscistokes.Handle.of(self), low, high);
            oscistokes.Handle.issue_warnings();
        end

        function set_blocking(self, points)
            % Sets how many neighbouring points are averaged into each block.
            %
            % Inputs:
            %   points: The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks
            %     that are 0.25% of their frequency wide, or less in a narrow band. [integer]
            oscistokes_mex('spectrum_set_blocking', oscistokes.Handle.of(self), points);
            oscistokes.Handle.issue_warnings();
        end

        function set_aliasing(self, sample_rate)
            % Says whether higher frequencies are folded into a spectrum by its sampling. Until this is
            % called, a fit of a spectrum that was not made from a time series includes them only if the data
            % call for them.
            %
            % Inputs:
            %   sample_rate: The samples per second, or 0 if a filter removed every frequency above half the
            %     rate. [real; 1/time]
            oscistokes_mex('spectrum_set_aliasing', oscistokes.Handle.of(self), sample_rate);
            oscistokes.Handle.issue_warnings();
        end

        function result = points(self)
            % Reads the blocks that a fit sees.
            %
            % Results:
            %   frequency: The blocks' mean frequencies, in hertz. [real, n; 1/time]
            %   psd: The blocks' mean spectral densities. [real, n; the signal's unit^2 time]
            %   averages: How many periodogram values each block is the mean of. [real, n; dimensionless]
            n = self.counts();
            n = n.n_points;
            [frequency_, psd_, averages_] = oscistokes_mex('spectrum_points', oscistokes.Handle.of(self), ...
                n);
            result.frequency = frequency_;
            result.psd = psd_;
            result.averages = averages_;
            oscistokes.Handle.issue_warnings();
        end
    end
end
