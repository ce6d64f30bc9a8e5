import '../src/index.ts';
import '../themes/base.css';

export default { tags: ['autodocs'] };
