function result = qcm_shifts(f0, overtones, z, varargin)
    % Converts impedances into the shifts of a quartz resonator, as qcm_sweep gives them.
    %
    % Inputs:
    %   f0: The resonator's fundamental frequency, in cycles and not radians. [real; 1/time]
    %   overtones: The overtone numbers, where 1 is the fundamental. [integer, n]
    %   z: The impedance at each overtone, less the bare liquid's. [complex, n; mass/(length^2 time)]
    %   z_q: The resonator's acoustic impedance. For AT-cut quartz in SI units, it is
    %     Constants.QUARTZ_IMPEDANCE. The default is Constants.QUARTZ_IMPEDANCE. [real; mass/(length^2 time)]
    %
    % Results:
    %   df: The frequency shifts Delta f. [real, n; 1/time]
    %   df_per_n: The frequency shifts divided by the overtone number, Delta f/n. [real, n; 1/time]
    %   dgamma: The shifts of the half bandwidth, Delta Gamma. [real, n; 1/time]
    %   dd: The dissipation shifts Delta D, as pure numbers and not in units of 1e-6. [real, n; dimensionless]
    %   acoustic_ratio: The ratios -Delta D/(Delta f/n), or 0 where Delta f is 0. [real, n; time]
    %
    % These inputs are optional, and given by name: z_q.
    [z_q] = oscistokes.Handle.options(varargin, 'z_q', oscistokes.Constants.QUARTZ_IMPEDANCE);
    [df_, df_per_n_, dgamma_, dd_, acoustic_ratio_] = oscistokes_mex('qcm_shifts', f0, z_q, overtones, z);
    result.df = df_;
    result.df_per_n = df_per_n_;
    result.dgamma = dgamma_;
    result.dd = dd_;
    result.acoustic_ratio = acoustic_ratio_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
