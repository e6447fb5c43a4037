function result = qcm_shifts(f0, overtones, z, varargin)
    % The same shifts, for the given impedances z, complex[n]. By name: z_q.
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
