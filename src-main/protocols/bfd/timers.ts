/** The key of each is the session's port. */
export type SessionTimer = 'transmit' | 'detection' | 'removal';
