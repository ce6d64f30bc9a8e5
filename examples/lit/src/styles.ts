import { unsafeCSS } from 'lit';
import text from '../../shared/app.css';

export const styles = unsafeCSS(text);
