import { unsafeCSS } from 'lit';
import text from '../../common/app.css';

export const styles = unsafeCSS(text);
