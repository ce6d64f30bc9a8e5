<script>
  import { probe } from '../probe.js';

  probe.isWaiting = true;
  const text = await probe.slow;
</script>

<p>{text}</p>
