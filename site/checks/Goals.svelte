<!-- A step's goals, which tick by themselves. The code that checks them loads once the first preview is up. -->
<script lang="ts">
  import type { LibrarySource, ProjectFiles } from '../../runtime/build/types.ts';
  import type { Step } from '../../runtime/course/types.ts';
  import type { LiveApp, PeerApp } from '../../runtime/engines/live-app.ts';

  interface Props {
    step: Step;
    /** The learner's files: a new map after each edit. */
    files: ProjectFiles;
    peers: PeerApp[];
    /** The learner's app, once this step has been loaded into it. */
    app: LiveApp | null;
    libraries: LibrarySource;
    /** The absolute URL of the site's `course/` folder. */
    courseUrl: string;
    /** Called whenever the number of goals met changes. The step is done when `met` equals `total`. */
    onprogress?: (progress: { met: number; total: number }) => void;
  }

  const { step }: Props = $props();
</script>

<ul aria-label="Goals">
  {#each step.goals as goal (goal.name)}
    <li>{goal.name}</li>
  {/each}
</ul>
