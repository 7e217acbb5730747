import i18next from 'i18next';
import { Component, type ReactNode } from 'react';
import { showToast } from './toasts.tsx';

interface Props {
  /** What stands in for the part that failed. Without it, a toast tells of the failure. */
  fallback?: (error: Error) => ReactNode;
  onError?: () => void;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: unknown): { error: Error } {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  override componentDidCatch(error: Error): void {
    if (!this.props.fallback) showToast(i18next.t('errors.couldNotOpen', { reason: error.message }), 'critical');
    this.props.onError?.();
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.error && previous.resetKey !== this.props.resetKey) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    return this.state.error ? this.props.fallback?.(this.state.error) : this.props.children;
  }
}
